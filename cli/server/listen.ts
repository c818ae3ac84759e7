import { once } from 'node:events';
import { createServer, type Server } from 'node:net';
import { systemErrorCode } from '@/lib/text/system-error';
import { CommandError } from '../command-error';

const LOOPBACK = '127.0.0.1';

/** Listens and gives the port. `flag` is how a person would choose another. */
export async function listen(
  server: Server,
  port: number,
  flag: string,
  host = LOOPBACK,
): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const advice = `choose another port with ${flag}`;
    switch (systemErrorCode(error)) {
      case 'EADDRINUSE':
        throw new CommandError(
          `Port ${port} is in use, perhaps by another Orrery. Stop that program, or ${advice}.`,
        );
      case 'EACCES':
        throw new CommandError(`This user may not listen on port ${port}, so ${advice}.`);
      case 'EADDRNOTAVAIL':
      case 'EAFNOSUPPORT':
        throw new CommandError(`This computer has no address ${host}. Choose another with --host.`);
      default:
        throw error;
    }
  }
  const address = server.address();
  return typeof address === 'object' && address ? address.port : port;
}

export async function requireFreePort(port: number, flag: string, host?: string): Promise<void> {
  const server = createServer((socket) => socket.destroy());
  await listen(server, port, flag, host);
  await once(server.close(), 'close');
}
