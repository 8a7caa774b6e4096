import '@fontsource-variable/inter/wght.css'
import './styles/tokens.css'
import './styles/base.css'
import './styles/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { useEnvironment } from './stores/environment'
import { useLibrary } from './stores/library'
import { useRuns } from './stores/runs'
import { useToasts } from './stores/toasts'

async function start(): Promise<void> {
  const app = createApp(App).use(createPinia())
  const toasts = useToasts()
  app.config.errorHandler = toasts.showError
  window.addEventListener('unhandledrejection', (event) => toasts.showError(event.reason))
  try {
    await useEnvironment().load()
    await Promise.all([useLibrary().resume(), useRuns().resume()])
  } finally {
    app.mount('#app')
  }
}

void start()
