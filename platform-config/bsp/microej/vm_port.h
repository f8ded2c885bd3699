/* What the VM's port offers the waiting natives. */
#ifndef VM_PORT_H
#define VM_PORT_H

/* The board's alarm has gone off. Called from an interrupt. */
void vm_port_alarm(void);

#endif
