// Serves one client after another at the IP address and port in its arguments. libmodbus makes every answer.

#include <modbus/modbus.h>

#include <array>
#include <cstdio>
#include <string>

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    modbus_t *server = modbus_new_tcp(argv[1], std::stoi(argv[2]));
    modbus_mapping_t *data = modbus_mapping_new(2100, 2100, 300, 10);
    data->tab_input_bits[2099] = 1;
    data->tab_input_registers[0] = 0xFB2E; // -1234
    data->tab_input_registers[2] = 0xFFFE; // -100000
    data->tab_input_registers[3] = 0x7960;
    int listening = modbus_tcp_listen(server, 4);
    if (listening < 0)
        return 3;
    std::puts("ready");
    std::fflush(stdout);
    while (modbus_tcp_accept(server, &listening) >= 0) {
        std::array<uint8_t, MODBUS_TCP_MAX_ADU_LENGTH> request{};
        for (int size = 0; (size = modbus_receive(server, request.data())) > 0;)
            modbus_reply(server, request.data(), size, data);
        modbus_close(server);
    }
    modbus_mapping_free(data);
    modbus_free(server);
    return 3;
}
