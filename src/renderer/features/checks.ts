import { checks } from '../../bridge/areas/checks';
import { defineFeature } from '../feature';
import CheckSettings from '../panels/problems/CheckSettings.vue';
import ProblemsBadge from '../panels/problems/ProblemsBadge.vue';
import ProblemsPanel from '../panels/problems/ProblemsPanel.vue';
import { useDocument } from '../stores/document';
import { useLimits } from '../stores/limits';
import { useProblems } from '../stores/problems';
import { useShell } from '../stores/shell';

export const feature = defineFeature(checks, {
  bottomTabs: [{ id: 'problems', title: 'Problems', order: 0, component: ProblemsPanel, badge: ProblemsBadge }],
  dialogs: [CheckSettings],
  handlers() {
    const [{ workspace }, problems, shell] = [useDocument(), useProblems(), useShell()];
    return {
      showProblems: [workspace, () => (shell.bottomTab = shell.bottomTab === 'problems' ? undefined : 'problems')],
      repairAll: [problems.findings.some(({ repair }) => repair), () => problems.repairRules()],
      checkSettings: [workspace, () => (useLimits().isEditing = true)],
    };
  },
});
