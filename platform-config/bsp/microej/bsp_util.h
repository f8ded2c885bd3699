/* MicroUI's C module expects this of every BSP. */
#ifndef BSP_UTIL_H
#define BSP_UTIL_H

#define BSP_DECLARE_WEAK_FCNT __attribute__((weak))

#endif
