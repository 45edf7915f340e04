import { TestCase } from 'xunit';

export class CartTest extends TestCase {
  /**
   * @expectedException RangeError cart is empty
   * @expectedExceptionMessageRegExp #^The/#i
   * @expectedExceptionCode 3
   */
  testCheckout(): void {
    checkout([]);
  }
}
