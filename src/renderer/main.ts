import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { useMessages } from './stores/messages';
import './styles/theme.css';
import './styles/controls.css';

const app = createApp(App).use(createPinia());
app.config.errorHandler = (error) => {
  console.error(error);
  useMessages().fail('Something went wrong in the window', error);
};
app.mount('#app');
