// @expectedException RangeError
it('has a line comment', () => {
  pay(-1);
});

/** @expectedException RangeError */
describe('is a group', () => {
  const text = '// @depends is only text';
  const view = <p>// @depends is only text</p>;

  // /**
  //  * @depends a test that is commented out
  //  */
  // it('is off', () => {});
});
