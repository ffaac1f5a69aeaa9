import { error } from '../message.ts';

export const lookups = {
  nothingToRound: () => error('missing-operand', '`t:round-money` needs a calculation to round'),
  badPlaces: (most: number) => error('bad-value', `\`places\` must be a whole number from -${most} to ${most}`),
};
