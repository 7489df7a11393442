// Saving the 3D view as a picture or as a model.
import { useMessages } from '../app/messages';
import { useFiles } from '../document/files';
import { host } from '../host';
import { writeInChunks, type FileContent } from '../host/chunks';
import { usePreview } from './store';

function exportAs(ending: string, content: () => Promise<FileContent>): Promise<boolean> {
  const [files, messages] = [useFiles(), useMessages()];
  return files.guarded('Not exported', async () => {
    const target = await host.chooseTarget(`${files.stem}.${ending}`, 'any');
    if (!target) return false;
    messages.status = `Exporting ${target.name}…`;
    try {
      await writeInChunks(target.token, await content());
    } finally {
      messages.status = '';
    }
    messages.status = `Exported ${target.name}`;
    return true;
  });
}

export const exportGltf = () => exportAs('glb', async () => (await import('./gltf')).shownAsGlbBlob());
export const exportPng = () => exportAs('png', async () => [await usePreview().live!.png()]);
