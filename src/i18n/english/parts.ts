/** Code that is fetched after the first screen. */
export const parts = {
  partMissing: 'This part of the page could not be loaded',
  partMissingAdvice: 'Check your connection and try again. What you have entered is still here.',
};
