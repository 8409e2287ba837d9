import { childOf, elementsNamed, parseXml } from '../../src/base/xml.js';

test.each(['\n', '\r\n'])('an element knows its attributes, text and place, with %j line ends', (end) => {
  const text = [
    '\uFEFF<?xml version="1.0"?>',
    '<m:project xmlns:m="urn:m">',
    '  <!-- <item id="hidden"/> -->',
    `  <item note='a &amp; b&#10;' id="1"/>`,
    '  <version> 1.10 <![CDATA[<rc>]]></version>',
    '</m:project>',
  ].join(end);
  const { root } = parseXml(text);
  expect(root.name).toBe('project');
  expect(elementsNamed(root, 'item').map((item) => item.attributes)).toEqual([{ note: 'a & b\n', id: '1' }]);
  expect(childOf(root, 'version')).toMatchObject({ text: '1.10 <rc>', start: text.indexOf('<version>') });
});

test.each(['', '<a><b></a>', '<a>', 'plain text'])('%j is reported as unreadable', (text) => {
  expect(parseXml(text)).toEqual({ readable: false, reason: expect.stringMatching(/\w/) });
});

test('an external entity is never fetched', () => {
  const text = '<!DOCTYPE a [<!ENTITY e SYSTEM "missing.txt">]><a>&e;</a>';
  expect(parseXml(text)).toEqual({ readable: false, reason: expect.stringMatching(/external/i) });
});
