/** The sign of a zero is no part of a result. */
export const unsigned = (value) => (Array.isArray(value) ? Array.from(value, unsigned) : value === 0 ? 0 : value);

/** What a rater gives for each input, in a form to compare. Every quote is rated before any value is read. */
export function outcomesOf(rater, inputs) {
  const results = inputs.map((input) => {
    try {
      return rater(input);
    } catch (error) {
      if (!error.classification) throw error;
      return { declined: error.classification, ...rater(input, false) };
    }
  });
  return results.map(({ declined, premium, vars, classes }) => ({
    declined,
    premium: unsigned(premium),
    vars: Object.entries(vars).map(([name, value]) => [name, unsigned(value)]),
    classes: Object.entries(classes),
  }));
}
