import { isProduct, isProductCode } from '../../src/base/paths.js';

test.each([
  ['src/docs/render.ts', true, true],
  ['service/src/main/java/com/example/App.java', true, true],
  ['src/email.template.ts', true, true],
  ['prompts/greet.md', true, false],
  ['styles/site.css', true, false],
  ['examples/basic/src/index.js', false, false],
  ['docs/conf.py', false, false],
  ['src/parse.test.ts', false, false],
  ['vendor/left/pad.go', false, false],
  ['README.md', false, false],
])('%s: part of the product is %s, and product code is %s', (path, product, code) => {
  expect([isProduct(path), isProductCode(path)]).toEqual([product, code]);
});
