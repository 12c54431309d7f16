// Vite reads this import for the stories and tests. The build writes the text in this module's place.
import text from '../styles.css?inline';

export const styleText: string = text;
