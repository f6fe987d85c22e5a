import './page.css';
import './words.css';
import './figure.css';

export { Exhibit, type PaintPane } from './exhibit.ts';
export { LessonPage } from './page.tsx';
