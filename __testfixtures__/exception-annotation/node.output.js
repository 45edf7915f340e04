import test from 'node:test';
import assert from 'node:assert';

test('reads', function (t) {
	assert.throws(() => {
		read('nowhere');
	}, (error) => {
		assert.ok(error instanceof Error);
		assert.strictEqual(error.code, 'ENOENT');
		return true;
	});
});
