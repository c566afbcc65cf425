import { expect, test } from "./site.js";

/** On the way to each text, errors, notices and refusals come and go. */
const FIELDS = [
  ["", "Vector A", "{0,2} 1..3 _ x 1"],
  ["a=x+1&b=1+x&where=x+in+0..1", "Named variables", "x, y in 0..2"],
  ["view=lecture&slide=example", "Vector B", "{0,1} 1 _ 0 0"],
  ["view=compare&methods=alpha,pointers&a=x+1&b=1+1&where=x+in+0..1", "Vector B", "1 x"],
  ["view=compare&part=own", "Your encoding", "alpha[0] = 1\nalpha[i] = 1 => A[i+1] <= B[i+1]"],
  ["view=search&part=chain", "Starting domains", "0 _\n_ {0,1}\n1 _"],
  ["view=lecture&edit=1", "Slide text", "# T\n\n* one\n\n[Board](#a=0&b=_)"],
];

for (const [link, name, text] of FIELDS) {
  test(`${name} keeps the focus and every letter, at #${link}`, async ({ app, page }) => {
    await app.open(link);
    const field = page.getByRole("textbox", { name });
    await field.selectText();
    await page.keyboard.type(text, { delay: 20 });
    await expect(field).toHaveValue(text);
    await expect(field).toBeFocused();
  });
}
