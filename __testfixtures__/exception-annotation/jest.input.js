const { expect, it } = require("@jest/globals")

/** @expectedException RangeError */
it("refuses", () => {
    checkout(`a
b`)
})

/**
 * Keeps prose.
 *
 * @expectedException RangeError
 * @expectedExceptionMessage it's "empty"
 */
it.each([1, 2])("refuses %i", async (count) => {
    await checkout(count)
})
