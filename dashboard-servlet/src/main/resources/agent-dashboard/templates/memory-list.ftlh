<#include "memory-list/" + model.memory???then("one", "all") + ".ftlh">
