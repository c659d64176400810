export interface Plant {
  readonly name: string;
  readonly family: string;
  readonly price: number;
  readonly care: string;
}

const PLANTS: readonly Plant[] = [
  { name: 'Basil', family: 'Mint', price: 3.5, care: 'Warmth, sun and moist soil. Pinch out the flowers.' },
  {
    name: 'Chives',
    family: 'Amaryllis',
    price: 2.8,
    care: 'Cut close to the ground, and divide every third year.',
  },
  {
    name: 'Dill',
    family: 'Carrot',
    price: 2.4,
    care: 'Sow where it is to grow, as it dislikes being moved.',
  },
  {
    name: 'Lavender',
    family: 'Mint',
    price: 6.9,
    care: 'Poor, dry soil and full sun. Trim after flowering.',
  },
  { name: 'Parsley', family: 'Carrot', price: 2.6, care: 'Slow to sprout, and content in part shade.' },
  { name: 'Tarragon', family: 'Daisy', price: 4.2, care: 'Shelter it in winter, and keep its roots dry.' },
];

/** The plants whose name or family holds the keyword. */
export function findPlants(keyword: string): Plant[] {
  const wanted = keyword.trim().toLowerCase();
  return PLANTS.filter(({ name, family }) => `${name} ${family}`.toLowerCase().includes(wanted));
}
