/** @expectedException Error */
it('ends through a callback', (done) => {
  later(done);
});

/**
 * @expectedException Error
 * @expectedExceptionMessageRegExp /a b/x
 */
it('has a flag of PCRE', () => {
  checkout();
});

/** @expectedException NotImported */
it('names an unknown class', () => {
  checkout();
});
