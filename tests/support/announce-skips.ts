import { hasGnuTools } from './archives';
import { announceMissing, hasShared, libxml, SHARED } from './fixtures/equipment';

export default function setup() {
  if (!hasShared) announceMissing(`the official schemas and public files are not in ${SHARED}`);
  if (!libxml) announceMissing('libxmljs2 is not built in tests/reference');
  if (!hasGnuTools) announceMissing('GNU tar, zip or unzip is not on the PATH');
}
