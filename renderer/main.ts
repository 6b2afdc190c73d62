import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppRoot from './frame/AppRoot.vue';
import { i18n } from './frame/i18n.ts';
import './frame/style.css';
import { useLog } from './log/store.ts';

const app = createApp(AppRoot).use(createPinia()).use(i18n);

// No failure goes unseen: whatever a feature does not handle itself is shown in the log.
app.config.errorHandler = (error) => useLog().addError(error);
window.addEventListener('unhandledrejection', ({ reason }) => useLog().addError(reason));

app.mount('#app');
