import { specificationsDescribing } from '../../harness/parts/catalogue';
import { specificationsOf } from '../../harness/parts/master-data';
import { unique } from '../../lists';
import type { ClassName } from '../../model/vec';
import { listed } from '../../wording';
import { elementText } from '../naming';
import { PAUSE, type Rule } from '../rule';

export const primaryType: Rule = {
  name: 'primary-type',
  severity: 'warning',
  title: "None of a part's specifications matches its primary type",
  *inFile(file, { workspace }) {
    for (const element of file.all('PartVersion')) {
      yield PAUSE;
      const type = element.text('PrimaryPartType');
      const wanted = `${type}Specification` as ClassName;
      const specifications = specificationsDescribing(element);
      // The type "Other" has no specification class, and a part with no specification at all is described elsewhere.
      if (specifications.length === 0 || !file.schema.defines(wanted) || specifications.some((each) => each.is(wanted)))
        continue;
      if (specificationsOf(workspace, element, wanted).length > 0) continue;
      const has = listed(unique(specifications.map((each) => each.vecClass!.name)));
      yield {
        element,
        message: `The ${elementText(element)} is of the primary type ${type}, but has only ${has}. Add its ${wanted}, or correct the type.`,
      };
    }
  },
};
