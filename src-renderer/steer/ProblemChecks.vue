<template>
  <div class="row" />
</template>
