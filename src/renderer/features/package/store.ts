// What the package panel does.
import { defineStore } from 'pinia';
import { contentChunksOf } from '../../../core/package/member';
import { addMember, createIndex, removeMember, replaceMember } from '../../../core/package/member-edits';
import { baseName, endingOf, folderOf } from '../../../core/package/member-paths';
import { useMessages } from '../../app/messages';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { useFiles } from '../../document/files';
import { useSelection } from '../../document/selection';
import { host } from '../../host';
import { writeInChunks } from '../../host/chunks';

export const useMembers = defineStore('members', () => {
  const [document, files, selection] = [useDocument(), useFiles(), useSelection()];

  /** A new member goes into the folder of the last member with the same ending. */
  function pathFor(name: string): string {
    const sibling = document.workspace!.members.findLast(
      ({ path }) => endingOf(path) === endingOf(name) && !path.startsWith('../'),
    );
    return (sibling ? folderOf(sibling.path) : '') + name;
  }

  return {
    add: () =>
      files.guarded('Not added', async () => {
        const added = (await host.chooseMembers(true)).map(({ name, bytes }) => ({ path: pathFor(name), bytes }));
        const [first] = added;
        if (!first) return false;
        const done = document.transact('Add files', (tx, workspace) =>
          added.forEach(({ path, bytes }) => addMember(tx, workspace, path, bytes)),
        );
        if (done) {
          selection.select(first.path);
          useShell().tab = 'package';
        }
        return done;
      }),
    replace: (path: string) =>
      files.guarded('Not replaced', async () => {
        const [file] = await host.chooseMembers(false);
        return (
          !!file &&
          document.transact('Replace member', (tx, workspace) => replaceMember(tx, workspace, path, file.bytes))
        );
      }),
    exportTo: (path: string) =>
      files.guarded('Not exported', async () => {
        const target = await host.chooseTarget(baseName(path), 'any');
        if (!target) return false;
        await writeInChunks(target.token, contentChunksOf(document.workspace!.member(path)!));
        useMessages().status = `Exported ${target.name}`;
        return true;
      }),
    remove: (path: string) => document.transact('Remove member', (tx, workspace) => removeMember(tx, workspace, path)),
    createIndex: () => document.transact('Create index', createIndex),
  };
});
