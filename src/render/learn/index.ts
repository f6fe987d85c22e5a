export { paintPane } from './pane.ts';
