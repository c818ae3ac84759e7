import { loadNetworkFile } from '../network-file';

export async function inspect(file: string): Promise<void> {
  console.log(JSON.stringify(await loadNetworkFile(file), null, 2));
}
