import '@fontsource-variable/fredoka';
import './theme.css';
