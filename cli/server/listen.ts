import { once } from 'node:events';
import { createServer, type Server } from 'node:net';
import { CommandError, systemErrorCode } from '../command-error';

/** Listens on loopback and gives the port. `flag` is how a person would choose another. */
export async function listen(server: Server, port: number, flag: string): Promise<number> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const advice = `choose another port with ${flag}`;
    switch (systemErrorCode(error)) {
      case 'EADDRINUSE':
        throw new CommandError(
          `Port ${port} is in use, perhaps by another Orrery. Stop that program, or ${advice}.`,
        );
      case 'EACCES':
        throw new CommandError(`This user may not listen on port ${port}, so ${advice}.`);
      default:
        throw error;
    }
  }
  const address = server.address();
  return typeof address === 'object' && address ? address.port : port;
}

export async function requireFreePort(port: number, flag: string): Promise<void> {
  const server = createServer((socket) => socket.destroy());
  await listen(server, port, flag);
  await once(server.close(), 'close');
}
