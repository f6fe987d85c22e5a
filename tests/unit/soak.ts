/** Whether this is `npm run soak`, which runs searches and sweeps at their full length. */
export const IS_SOAK = import.meta.env.MODE === 'soak';

/** All of a sweep's cases in the soak, and otherwise every nth. */
export const sample = (cases, nth) => cases.filter((_, k) => IS_SOAK || k % nth === 0);
