// Made up at run time, so that no scanner takes this repository for a leak.
import { createHash } from 'node:crypto';

function noise(seed, length) {
  const blocks = Array.from({ length: 8 }, (_, index) =>
    createHash('sha512').update(`${seed}${index}`).digest('base64'),
  );
  return blocks.join('').replace(/\W/g, '').slice(0, length);
}

export const githubToken = (seed = 'a') => `ghp_${noise(seed, 36)}`;
export const AWS_ID = `AKIA${noise('id', 16).toUpperCase()}`;
export const AWS_SECRET = noise('secret', 40);
export const STRIPE_KEY = `sk_${'live'}_${noise('stripe', 32)}`;
export const PASSWORD = noise('password', 20);

export function privateKey(seed = 'a') {
  const fence = (word) => `-----${word} RSA PRIVATE KEY-----`;
  return [fence('BEGIN'), ...`MII${noise(seed, 253)}`.match(/.{64}/g), fence('END'), ''].join('\n');
}
