<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'
import NoticeBox from '../shared/NoticeBox.vue'

defineProps<{ text: string; failure: string }>()
</script>

<template>
  <NoticeBox v-if="failure" tone="bad">{{ failure }}</NoticeBox>
  <p v-else class="row soft small" role="status"><LoaderCircle class="spin" />{{ text }}</p>
</template>
