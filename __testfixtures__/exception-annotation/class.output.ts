import { TestCase } from 'xunit';

export class CartTest extends TestCase {
  testCheckout(): void {
    this.expectException(RangeError);
    this.expectExceptionMessage('cart is empty');
    this.expectExceptionMessageMatches(/^The\//i);
    this.expectExceptionCode(3);

    checkout([]);
  }
}
