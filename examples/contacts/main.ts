import type { AddressInfo } from 'node:net';
import { createApp } from './app.js';
import { AddressBook } from './book.js';

const server = createApp(AddressBook.withSamples()).listen(
  Number(process.env.PORT ?? 3000),
  '127.0.0.1',
  () => console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}/`),
);
