import { expect, it } from 'vitest';
import { Stock } from './stock.js';

it('reserves what is in stock', async () => {
  const stock = new Stock();
  stock.add('tea', 1);
  await expect(stock.reserve('tea')).resolves.toBeUndefined();
});

/** @expectedException RangeError */
it('refuses a count of zero', () => {
  new Stock().add('tea', 0);
});

/**
 * @expectedException Error
 * @expectedExceptionMessage sold out
 */
it('refuses what is sold out', async () => {
  await new Stock().reserve('tea');
});
