export default defineNuxtConfig({
  modules: ['unplugin-tame/nuxt'],
  compatibilityDate: '2025-07-01',
  telemetry: false,
  devtools: { enabled: false },
});
