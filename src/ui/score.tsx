import cherry from '../../assets/art/cherry.svg';

/** As 1:05, or with tenths as 1:05.3. */
export function formatTime(seconds: number, withTenths = false): string {
  const tenths = Math.floor(10 * seconds + 1e-6);
  const clock = `${Math.floor(tenths / 600)}:${String(Math.floor(tenths / 10) % 60).padStart(2, '0')}`;
  return withTenths ? `${clock}.${tenths % 10}` : clock;
}

/** More cherries than this are counted, not lined up. */
const LONGEST_ROW = 5;

export function Cherries({ picked, of }: { picked: number; of: number }) {
  if (of === 0) return null;
  const row = Array.from({ length: of > LONGEST_ROW ? 0 : of }, (_, k) => k < picked);
  return (
    <span class="cherries" role="img" aria-label={`${picked} of ${of} cherries`}>
      {row.map((got, k) => (
        <img key={k} src={cherry} alt="" class={got ? 'picked' : 'unpicked'} />
      ))}
      {of > LONGEST_ROW && (
        <>
          <img src={cherry} alt="" /> {picked}/{of}
        </>
      )}
    </span>
  );
}

/** The medal for winning within par, with every cherry. */
export function Rosette() {
  return (
    <svg class="rosette" viewBox="-20 -20 40 54" role="img" aria-label="Par medal" stroke-linejoin="round">
      <path d="M-12 8L-15 31L-7 26L0 32V8M12 8L15 31L7 26L0 32" fill="#4db6f2" stroke="#2478c2" stroke-width="2" />
      <circle r="17" fill="#ffd22e" stroke="#b57e00" stroke-width="2.5" />
      <path d="M0 -11L3 -4L11 -3.5L5 2L7 9.5L0 5.5L-7 9.5L-5 2L-11 -3.5L-3 -4z" fill="#fffaf0" />
    </svg>
  );
}
