import { defineFeature } from '../../app/feature';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { checksActions } from './actions';
import CheckSettings from './CheckSettings.vue';
import { useLimits } from './limits';
import ProblemsBadge from './ProblemsBadge.vue';
import ProblemsPanel from './ProblemsPanel.vue';
import { useProblems } from './store';

export const feature = defineFeature(checksActions, {
  bottomTabs: [{ id: 'problems', title: 'Problems', order: 0, component: ProblemsPanel, badge: ProblemsBadge }],
  dialogs: [CheckSettings],
  handlers() {
    const [{ workspace }, problems, shell] = [useDocument(), useProblems(), useShell()];
    return {
      showProblems: [workspace, () => (shell.bottomTab = shell.bottomTab === 'problems' ? undefined : 'problems')],
      repairAll: [problems.findings.some(({ repair, rule }) => repair && !rule.isGuess), () => problems.repairRules()],
      checkSettings: [workspace, () => (useLimits().isEditing = true)],
    };
  },
});
