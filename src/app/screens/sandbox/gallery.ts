import { readLevel } from '../../../level/index.ts';

const files = import.meta.glob<string>('../../../../levels/gallery/*.json', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** In the order of the numbers that their file names start with. An id has no number, so that the order can change. */
export const GALLERY = Object.keys(files)
  .sort()
  .map((path) => ({ id: path.replace(/^.*\/\d+-|\.json$/g, ''), read: () => readLevel(files[path]) }));
