const { expect, it } = require("@jest/globals")

it("refuses", () => {
    expect(() => {
        checkout(`a
b`)
    }).toThrow(RangeError)
})

/**
 * Keeps prose.
 */
it.each([1, 2])("refuses %i", async (count) => {
    const outcome = (async () => {
        await checkout(count)
    })()
    await expect(outcome).rejects.toThrow(RangeError)
    await expect(outcome).rejects.toThrow("it's \"empty\"")
})
