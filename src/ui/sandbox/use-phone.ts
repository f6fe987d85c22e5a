import { useLayoutEffect, useState } from 'preact/hooks';

/** As in the style sheets. */
const PHONE = '(max-width: 720px), (max-height: 480px)';

/** Whether the screen is a phone's, either way up, where the less used controls are folded away. */
export function usePhone(): boolean {
  const [isPhone, setIsPhone] = useState(() => matchMedia(PHONE).matches);
  useLayoutEffect(() => {
    const query = matchMedia(PHONE);
    query.onchange = () => setIsPhone(query.matches);
    return () => void (query.onchange = null);
  }, []);
  return isPhone;
}
