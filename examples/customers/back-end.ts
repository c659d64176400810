// Stands in for a server, so that the example runs from static files. In your application, each function is a `fetch`.
import type { RangeQuery } from 'zulc/runtime';

export const REGIONS = ['north', 'east', 'south', 'west'];

export interface Customer {
  id: number;
  name: string;
  email: string;
  region: string;
  since: Date;
  revenue: number | null;
}

const PLACES =
  'Harbour Mill Orchard Riverside Market Hilltop Station Meadow Castle Bridge Lakeside Garden'.split(' ');
const TRADES = 'Café Hotel Bistro Deli Canteen Grocers Tearoom'.split(' ');
const LATENCY = 200;

let customers = Array.from({ length: PLACES.length * TRADES.length }, (_, index): Customer => {
  const [place, trade] = [PLACES[index % PLACES.length], TRADES[index % TRADES.length]];
  return {
    id: index + 1,
    name: `${place} ${trade}`,
    email: `${trade.replace('é', 'e')}@${place}.example`.toLowerCase(),
    region: REGIONS[((index * 5) % 11) % REGIONS.length],
    since: new Date(2015 + (index % 9), (index * 5) % 12, 1 + ((index * 11) % 28)),
    revenue: 1200 + ((index * 29 + 11) % 48) * 850,
  };
});
let lastId = customers.length;

const answer = <Value>(value: Value): Promise<Value> =>
  new Promise((resolve) => setTimeout(resolve, LATENCY, value));

export function findCustomers(
  text: string,
  region: string,
  { offset, limit, sort }: RangeQuery,
): Promise<{ items: Customer[]; total: number }> {
  const found = customers.filter(
    (each) =>
      [each.region, 'all'].includes(region) &&
      `${each.name} ${each.email}`.toLowerCase().includes(text.toLowerCase()),
  );
  for (const { name, ascending } of sort) {
    const key = (customer: Customer): string | number | Date => customer[name as keyof Customer] ?? 0;
    found.sort((a, b) => (+(key(a) > key(b)) - +(key(a) < key(b))) * (ascending ? 1 : -1));
  }
  return answer({ items: structuredClone(found.slice(offset, offset + limit)), total: found.length });
}

export function saveCustomer(saved: Customer): Promise<void> {
  if (saved.id) customers = customers.map((each) => (each.id === saved.id ? { ...saved } : each));
  else customers.unshift({ ...saved, id: ++lastId });
  return answer(undefined);
}

export function removeCustomer(id: number): Promise<void> {
  customers = customers.filter((each) => each.id !== id);
  return answer(undefined);
}

export function revenueByRegion(): Promise<[region: string, sum: number][]> {
  const sumOf = (region: string): number =>
    customers.reduce((sum, each) => sum + (each.region === region ? (each.revenue ?? 0) : 0), 0);
  return answer(REGIONS.map((region) => [region, sumOf(region)]));
}
