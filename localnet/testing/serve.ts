import { startLocalnet } from '../index';

// The entry of a child process: it serves the folder that it is given, and prints where.
const { url } = await startLocalnet({ port: 0, dataDir: process.argv[2], appOrigins: [] });
console.log(url);
