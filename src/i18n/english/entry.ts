/** What is said about typed and pasted input. */
export const entry = {
  severalValues: 'This is more than one value. Enter only one',
  otherCurrency: 'This amount is in {currency}, not in {sign}',
  ambiguousDate: 'This could be {first} or {second}. Write it like {example}',
  notAnOption: 'This is not one of the options',
  notPasted: '"{text}" was not taken. {reason}',
  pastedAs: '"{text}" was read as {value}',
};
