import rater from '../../../../private/acme.xml';

export const GET = () => Response.json(rater({ area: 100, zone: 1 }).premium);
