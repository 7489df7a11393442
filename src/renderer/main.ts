import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './app/App.vue';
import { useMessages } from './app/messages';
import { afterPaint } from './document/slices';
import { cytoscapeGraph } from './drawing/graph/graph';
import { delayedPanels } from './ui/delayed-panels';
import './ui/theme.css';
import './ui/controls.css';

const app = createApp(App).use(createPinia()).use(delayedPanels);
app.config.errorHandler = (error) => {
  console.error(error);
  useMessages().fail('Something went wrong in the window', error);
};
app.mount('#app');
// Cytoscape starts while the start screen shows.
afterPaint(cytoscapeGraph);
