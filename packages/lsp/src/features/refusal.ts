/** Why what was asked for is not done, in a sentence for the user. */
export class Refusal extends Error {}
