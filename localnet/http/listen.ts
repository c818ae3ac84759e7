import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { systemErrorCode } from '@/lib/text/system-error';
import { StartError } from '../start-error';

const LOOPBACK = '127.0.0.1';
/** Longer than clients keep an idle socket, so that none is closed just as it is used again. */
const KEEP_ALIVE_MS = 120_000;

const PORT_PROBLEMS = new Map<unknown, string>([
  ['EADDRINUSE', 'is already in use. Stop what is using it, or choose another'],
  ['EACCES', 'is not open to this user. Choose another'],
  ['ERR_SOCKET_BAD_PORT', 'does not exist. Choose one from 1 to 65535'],
]);

export async function listen(port: number): Promise<{ server: Server; url: string }> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const problem = PORT_PROBLEMS.get(systemErrorCode(error));
    throw problem ? new StartError(`Port ${port} ${problem} with --rpc-port.`) : error;
  }
  const address = server.address();
  const boundPort = typeof address === 'object' && address ? address.port : port;
  return { server, url: `http://${LOOPBACK}:${boundPort}` };
}

export async function stopListening(server: Server): Promise<void> {
  const closed = once(server.close(), 'close');
  server.closeAllConnections();
  await closed;
}
