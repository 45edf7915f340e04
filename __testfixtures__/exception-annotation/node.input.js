import test from 'node:test';

/**
 * @expectedException Error
 * @expectedExceptionCode ENOENT
 */
test('reads', function (t) {
	read('nowhere');
});
