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
