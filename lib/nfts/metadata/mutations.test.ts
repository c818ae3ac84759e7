import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  expectResultOrRefusal,
  mutatedJson,
  mutatedText,
  reshapedJson,
} from '@/lib/testing/mutations';
import { loadMetadata } from './load';
import { parseMetadata } from './parse';

const SAMPLES = [
  {
    name: 'World 1',
    description: 'Ringed',
    image: 'ipfs://bafybeigdyrzt5sfp7udm7hu76uh7y26nf3efuylqabf3oclgtqy55fbzdi/1.png',
    external_url: 'https://example.org/1',
    attributes: [{ trait_type: 'Moons', value: 3 }],
  },
  { name: 2, image_data: '<svg xmlns="http://www.w3.org/2000/svg"/>', attributes: { rings: true } },
];

test('damaged metadata gives a flaw, or text and safe links', () =>
  expectResultOrRefusal(
    fc.oneof(
      mutatedJson(SAMPLES).map((text) => `;base64,${Buffer.from(text).toString('base64')}`),
      mutatedText(SAMPLES.map((each) => `,${encodeURIComponent(JSON.stringify(each))}`)),
    ),
    async (rest) => {
      // Always a data link, so nothing is fetched.
      const { name, image, link, traits, flaw } = await loadMetadata(
        `data:application/json${rest}`,
      );
      for (const text of [name ?? '', ...traits.flatMap(Object.values)]) {
        expect(Array.from(text).length).toBeLessThanOrEqual(120);
      }
      if (image !== undefined) expect(image).toMatch(/^(https:\/\/|data:image\/)/);
      if (link !== undefined) expect(link).toMatch(/^https:\/\//);
      return flaw;
    },
    { runs: 500 },
  ));

test('damaged metadata that a collection stores itself is read, or left out', () =>
  expectResultOrRefusal(reshapedJson(SAMPLES), (text) => {
    const metadata = parseMetadata(JSON.parse(text));
    return metadata ? metadata.flaw : 'It says nothing of an NFT.';
  }));

test('half a character in a picture is replaced', () => {
  expect(parseMetadata({ image_data: '<svg>\ud800</svg>' })?.image).toContain('%EF%BF%BD');
});
